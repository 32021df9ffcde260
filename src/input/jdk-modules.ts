import { NONE } from '../support/collections.js';
import { packageOf } from '../support/names.js';
import { isJdkClass } from './jdk-packages.js';

// The modules of JDK 17 to 25 that export packages, apart from java.base and the incubators. `npm run test:real` holds this to the JDKs.

/** Each module with its package trees, and the modules that it requires transitively. A longer prefix wins. */
// biome-ignore format: a table
const MODULES: Readonly<Record<string, readonly [packages: string, transitive?: string]>> = {
  'java.compiler': ['javax/annotation/processing javax/lang/model javax/tools'],
  'java.datatransfer': ['java/awt/datatransfer'],
  'java.desktop': ['java/applet java/awt java/beans javax/accessibility javax/imageio javax/print javax/sound javax/swing', 'java.datatransfer java.xml'],
  'java.instrument': ['java/lang/instrument'],
  'java.logging': ['java/util/logging'],
  'java.management': ['java/lang/management javax/management'],
  'java.management.rmi': ['javax/management/remote/rmi', 'java.management java.rmi'],
  'java.naming': ['javax/naming'],
  'java.net.http': ['java/net/http'],
  'java.prefs': ['java/util/prefs'],
  'java.rmi': ['java/rmi javax/rmi/ssl'],
  'java.scripting': ['javax/script'],
  'java.security.jgss': ['javax/security/auth/kerberos org/ietf/jgss'],
  'java.security.sasl': ['javax/security/sasl'],
  'java.smartcardio': ['javax/smartcardio'],
  'java.sql': ['java/sql javax/sql', 'java.logging java.transaction.xa java.xml'],
  'java.sql.rowset': ['javax/sql/rowset', 'java.logging java.naming java.sql'],
  'java.transaction.xa': ['javax/transaction/xa'],
  'java.xml': ['javax/xml org/w3c/dom org/xml/sax'],
  'java.xml.crypto': ['javax/xml/crypto', 'java.xml'],
  'jdk.accessibility': ['com/sun/java/accessibility', 'java.desktop'],
  'jdk.attach': ['com/sun/tools/attach'],
  'jdk.compiler': ['com/sun/source com/sun/tools/javac', 'java.compiler'],
  'jdk.dynalink': ['jdk/dynalink'],
  'jdk.httpserver': ['com/sun/net/httpserver'],
  'jdk.jartool': ['com/sun/jarsigner jdk/security/jarsigner'],
  'jdk.javadoc': ['jdk/javadoc', 'java.compiler jdk.compiler'],
  'jdk.jconsole': ['com/sun/tools/jconsole', 'java.desktop java.management'],
  'jdk.jdi': ['com/sun/jdi'],
  'jdk.jfr': ['jdk/jfr'],
  'jdk.jshell': ['jdk/jshell', 'java.compiler java.prefs jdk.jdi'],
  'jdk.jsobject': ['netscape/javascript'],
  'jdk.management': ['com/sun/management jdk/management', 'java.management'],
  'jdk.management.jfr': ['jdk/management/jfr', 'java.management jdk.jfr'],
  'jdk.net': ['jdk/net jdk/nio'],
  'jdk.nio.mapmode': ['jdk/nio/mapmode'],
  'jdk.sctp': ['com/sun/nio/sctp'],
  'jdk.security.auth': ['com/sun/security/auth', 'java.naming'],
  'jdk.security.jgss': ['com/sun/security/jgss', 'java.security.jgss'],
  'jdk.unsupported': ['com/sun/nio/file sun/misc sun/reflect'],
  'jdk.unsupported.desktop': ['jdk/swing/interop', 'java.desktop'],
  'jdk.xml.dom': ['org/w3c/dom/css org/w3c/dom/html org/w3c/dom/stylesheets org/w3c/dom/xpath', 'java.xml'],
};

const BY_PACKAGE: ReadonlyMap<string, string> = new Map(
  Object.entries(MODULES).flatMap(([name, [packages]]) => packages.split(' ').map((tree) => [tree, name] as const)),
);

export function isJdkModule(name: string): boolean {
  return /^(?:jdk\.|java\.(?:base|se)$)/.test(name) || Object.hasOwn(MODULES, name);
}

/** Undefined for java.base, which every module reads, and for what is not of the JDK. */
export function jdkModuleOf(className: string): string | undefined {
  if (!isJdkClass(className)) return undefined;
  let tree = packageOf(className);
  while (tree !== '' && !BY_PACKAGE.has(tree)) tree = packageOf(tree);
  return BY_PACKAGE.get(tree);
}

/** The same with java.base. Still undefined for the JDK's internals. */
export function jdkHomeOf(className: string): string | undefined {
  return jdkModuleOf(className) ?? (isJdkClass(className) && /^javax?\//.test(className) ? 'java.base' : undefined);
}

/** The modules that whoever reads this module of the JDK reads too. */
export function jdkTransitives(name: string): readonly string[] {
  if (name === 'java.se')
    return Object.keys(MODULES).filter((other) => other.startsWith('java.') && other !== 'java.smartcardio');
  return (Object.hasOwn(MODULES, name) && MODULES[name]?.[1]?.split(' ')) || NONE;
}
