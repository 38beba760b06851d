@org.jspecify.annotations.NullMarked
package org.ratebook.office.ledger.files;
