import en from '../../../../docs/guide.md';
import es from '../../../../docs/guia.md';
import { useVoice } from '../../state/language';

/** The HTML is our own, made from docs/ when the app is built. */
export default function GuideScreen() {
  const { language } = useVoice();
  return <article className="card guide" dangerouslySetInnerHTML={{ __html: { en, es }[language] }} />;
}
