/**
 * Keeps a made-up centre as a release stored it, for {@code UpgradeTest}. {@code scripts/keep-release} compiles this package
 * against the product's libraries alone, so it uses no test library. It reaches the release only as a user or a device would.
 */
package org.hizir.cli.upgrade;
