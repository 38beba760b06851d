@NullMarked
package org.ratebook.office.closeofday.rules;

import org.jspecify.annotations.NullMarked;
