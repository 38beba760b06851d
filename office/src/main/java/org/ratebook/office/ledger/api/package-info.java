@NullMarked
package org.ratebook.office.ledger.api;

import org.jspecify.annotations.NullMarked;
