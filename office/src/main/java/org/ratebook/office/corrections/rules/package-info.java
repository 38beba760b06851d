@NullMarked
package org.ratebook.office.corrections.rules;

import org.jspecify.annotations.NullMarked;
