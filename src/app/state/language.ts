import { create } from 'zustand';
import { LANGUAGES, voiceOf, type Language, type Texts, type Voice } from '../../messages/language';
import { recall, remember } from './preferences';

/** Numbers follow the reader's own region where the browser names one for that language. */
function voiceFor(language: Language): Voice {
  return voiceOf(
    language,
    navigator.languages.find((tag) => new RegExp(`^${language}-[A-Z]{2}$`).test(tag)),
  );
}

function firstLanguage(): Language {
  const wishes = [recall('language') ?? '', ...navigator.languages].map((tag) => tag.slice(0, 2));
  return wishes.flatMap((wish) => LANGUAGES.filter((language) => language === wish)).at(0) ?? 'en';
}

const useLanguage = create(() => ({ voice: voiceFor(firstLanguage()) }));

export function setLanguage(language: Language): void {
  remember('language', language);
  useLanguage.setState({ voice: voiceFor(language) });
}

export const currentVoice = (): Voice => useLanguage.getState().voice;
export const useVoice = (): Voice => useLanguage((state) => state.voice);

export function useText<Shape>(texts: Texts<Shape>): Shape {
  return texts(useVoice());
}
