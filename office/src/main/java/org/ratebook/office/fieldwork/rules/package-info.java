@NullMarked
package org.ratebook.office.fieldwork.rules;

import org.jspecify.annotations.NullMarked;
