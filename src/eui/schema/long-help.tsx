import { EuiLink, useEuiI18n } from '@elastic/eui';
import { useState, type CSSProperties, type ReactElement } from 'react';
import type { Content } from '../../core/internal';

const LONG = 280;
const WHOLE: CSSProperties = { display: 'block', whiteSpace: 'pre-line', overflowWrap: 'anywhere' };
const CUT: CSSProperties = {
  display: '-webkit-box',
  WebkitBoxOrient: 'vertical',
  WebkitLineClamp: 2,
  overflow: 'hidden',
  overflowWrap: 'anywhere',
};

function LongHelp({ text }: { text: string }): ReactElement {
  const [isWhole, setIsWhole] = useState(false);
  const [more, less] = useEuiI18n<string[]>(['hookfields.schema.more', 'hookfields.schema.less'], ['More', 'Less']);
  return (
    <>
      <span style={isWhole ? WHOLE : CUT}>{text}</span>
      {/* eslint-disable-next-line @elastic/eui/require-href-for-link -- It leads nowhere, and is drawn as a button. */}
      <EuiLink aria-expanded={isWhole} onClick={() => setIsWhole(!isWhole)}>
        {isWhole ? less : more}
      </EuiLink>
    </>
  );
}

/** Help of many lines is cut to two, until someone asks for more. */
export const shortened = (help: Content): Content =>
  typeof help === 'string' && help.length > LONG ? <LongHelp text={help} /> : help;
