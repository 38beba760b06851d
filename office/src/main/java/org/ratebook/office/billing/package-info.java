/**
 * Bill runs and the bills that they issue. A run takes what metering has ready, prices it by the library's books and
 * posts it to the ledger, a chunk of accounts at a time. An issued bill never changes: it keeps what it was priced
 * from, so its explanation is recalculated rather than stored, and it is corrected by cancel and rebill.
 */
@NullMarked
package org.ratebook.office.billing;

import org.jspecify.annotations.NullMarked;
