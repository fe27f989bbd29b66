/**
 * Which field hospitals to prepare before an earthquake. Start at {@link SitePlanner}. The method is Benders'
 * decomposition in one search tree ({@link SiteSearch}): {@link MasterProblem} chooses sites, {@link CasualtyPlacing}
 * places each scenario's casualties, and a {@link Cut} tells the first what the second found. The model follows the
 * research report behind Öksüz and Satoğlu (2020).
 */
@NullMarked
package org.hizir.planning.sites;

import org.jspecify.annotations.NullMarked;
