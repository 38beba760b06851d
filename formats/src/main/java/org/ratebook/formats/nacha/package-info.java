/**
 * NACHA files, in which a utility asks its bank to debit customers and the bank sends back returns and notices of
 * change. Writing is strict; reading tolerates changes made by a text editor. No message or {@code toString} here shows
 * a whole account number.
 */
@Internal
@NullMarked
package org.ratebook.formats.nacha;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
