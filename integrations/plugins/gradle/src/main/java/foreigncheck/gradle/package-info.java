/** What a build script sees: the plugin, its extension and its tasks. The packages below are no API. */
package foreigncheck.gradle;
