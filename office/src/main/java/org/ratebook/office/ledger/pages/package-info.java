@NullMarked
package org.ratebook.office.ledger.pages;

import org.jspecify.annotations.NullMarked;
