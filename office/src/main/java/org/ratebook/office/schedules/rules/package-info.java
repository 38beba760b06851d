@NullMarked
package org.ratebook.office.schedules.rules;

import org.jspecify.annotations.NullMarked;
