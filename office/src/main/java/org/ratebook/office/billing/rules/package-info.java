@NullMarked
package org.ratebook.office.billing.rules;

import org.jspecify.annotations.NullMarked;
