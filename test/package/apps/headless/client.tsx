import { hydrateRoot } from 'react-dom/client';
import { app } from './app';

hydrateRoot(document.getElementById('root')!, app);
