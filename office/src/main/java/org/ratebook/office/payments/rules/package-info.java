@NullMarked
package org.ratebook.office.payments.rules;

import org.jspecify.annotations.NullMarked;
