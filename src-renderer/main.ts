import './frame/configure-zod';
import '@fontsource-variable/inter/wght.css';
import './theme/tokens.css';
import './theme/base.css';
import './theme/controls.css';
import './theme/tables.css';
import './service/client';
import { mount } from 'svelte';
import App from './frame/App.svelte';

mount(App, { target: document.body });
