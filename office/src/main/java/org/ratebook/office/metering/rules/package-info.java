@NullMarked
package org.ratebook.office.metering.rules;

import org.jspecify.annotations.NullMarked;
