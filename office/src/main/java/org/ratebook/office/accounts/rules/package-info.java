@NullMarked
package org.ratebook.office.accounts.rules;

import org.jspecify.annotations.NullMarked;
