import { appendIconComponentCache } from '@elastic/eui/es/components/icon/icon';
import { typeToPathMap } from '@elastic/eui/es/components/icon/icon_map';

// EUI 95 loads its icons by a path that only webpack can follow, so they are all loaded here.
for (const [name, file] of Object.entries(typeToPathMap)) {
  const { icon } = await import(`./node_modules/@elastic/eui/es/components/icon/assets/${file}.js`);
  appendIconComponentCache({ [name]: icon });
}
