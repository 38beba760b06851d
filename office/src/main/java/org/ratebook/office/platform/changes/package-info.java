/** The log of who changed what, which the database lets nobody alter, with its page and API route. */
@NullMarked
package org.ratebook.office.platform.changes;

import org.jspecify.annotations.NullMarked;
