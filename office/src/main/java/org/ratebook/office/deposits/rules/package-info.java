@NullMarked
package org.ratebook.office.deposits.rules;

import org.jspecify.annotations.NullMarked;
