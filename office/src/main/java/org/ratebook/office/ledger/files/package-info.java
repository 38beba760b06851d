@NullMarked
package org.ratebook.office.ledger.files;

import org.jspecify.annotations.NullMarked;
