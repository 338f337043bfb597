import { sees } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const picked = new File(['b'], 'node.pem');

const stories = widgetStories({
  name: 'FilePickerField',
  asksFor: 'files',
  valueType: 'File[]',
  advice:
    'Files are the one value that is no JSON: send them with `FormData`. The `maxFileSize` and `fileType` rules check them.',
  keywords: ['upload', 'attachment', 'drop'],
  keyboard: { 'Space, Enter': "Opens the system's file dialog." },
  screenReader: 'A button for choosing files, named by the label. A second button removes the files that are chosen.',
  props: { path: 'certificates', label: 'Certificates', multiple: true },
  emptyOutput: [],
  stored: [new File(['a'], 'root.pem')],
  showsStored: () => sees('root.pem'),
  edited: [picked],
});

export default { ...stories.meta, title: 'Widgets/FilePickerField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
