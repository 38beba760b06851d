@NullMarked
package org.ratebook.office.access.rules;

import org.jspecify.annotations.NullMarked;
