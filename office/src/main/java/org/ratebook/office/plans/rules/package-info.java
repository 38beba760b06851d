@NullMarked
package org.ratebook.office.plans.rules;

import org.jspecify.annotations.NullMarked;
