import { renderToString } from 'react-dom/server';
import { app } from './app';

console.error = (message) => {
  throw new Error(message);
};

console.log(
  `<!doctype html><link rel="icon" href="data:,"><div id="root">${renderToString(app)}</div><script src="client.js"></script>`,
);
