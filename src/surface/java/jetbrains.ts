// A Java class as JetBrains' plugin reads it.

import { ACC_PUBLIC, type ClassFile } from '../../classfile/model.js';
import { NONE } from '../../support/collections.js';
import { HIDDEN, markedBy } from '../model/cause.js';
import type { SourceClass } from '../model/language.js';
import type { Header } from '../model/summary.js';
import { hiddenByFlags } from './access.js';
import { BytecodeMentions } from './bytecode-mentions.js';
import { javaLayout } from './declarations.js';
import { classText, memberText } from './text.js';

export const jetBrainsJvm: BytecodeMentions = new BytecodeMentions({
  innerClasses: false,
  enumValues: false,
  defaults: false,
  skippedAnnotations: NONE,
});

export function readJavaAsJetBrains(file: ClassFile, lostMetadata?: string): SourceClass {
  return {
    header: (markers): Header => ({
      role: 'class',
      hidden: (file.flags & ACC_PUBLIC) === 0 ? HIDDEN['package-private'] : undefined,
      marker: markers.on(file),
      lostMetadata,
    }),
    nameSources: () => ({}),
    declare(list, { markers }): undefined {
      list.add({
        isHeader: true,
        text: () => classText(file),
        mention: (into) => {
          jetBrainsJvm.supertypes(into, file);
          jetBrainsJvm.header(into, file);
        },
      });
      for (const member of file.fields.concat(file.methods)) {
        list.add({
          member,
          hidden: hiddenByFlags(member.flags) ?? markedBy(markers.on(member)),
          text: () => memberText(file, member),
          mention: (into) => jetBrainsJvm.member(into, member, javaLayout(file, member)),
        });
      }
    },
  };
}
