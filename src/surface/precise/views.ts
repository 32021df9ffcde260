import { METADATA_DESCRIPTOR } from '../../kotlin/metadata.js';
import { JvmView } from '../jvm-view.js';
import { KotlinView } from '../kotlin-view.js';

export const jvm: JvmView = new JvmView({
  innerClasses: true,
  enumValues: true,
  defaults: true,
  // The Kotlin compiler's own records, which no author wrote.
  skippedAnnotations: [METADATA_DESCRIPTOR, 'Lkotlin/jvm/internal/SourceDebugExtension;'],
});

export const kotlin: KotlinView = new KotlinView(true);
