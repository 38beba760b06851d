@NullMarked
package org.ratebook.office.disputes.rules;

import org.jspecify.annotations.NullMarked;
