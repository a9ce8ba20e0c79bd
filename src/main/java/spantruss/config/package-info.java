/**
 * Checks arguments and keys, and words the errors about them. Enter by {@link spantruss.config.Config}. A <em>key</em>
 * is an entry of the config map; <em>settings</em> are keys that have been checked.
 */
package spantruss.config;
