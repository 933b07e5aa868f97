/** An attachment that calls `show` when its element comes into view, so that costly work can wait for that. */
export const whenSeen =
  (show: () => void) =>
  (element: HTMLElement): (() => void) => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) show();
    });
    observer.observe(element);
    return () => observer.disconnect();
  };
