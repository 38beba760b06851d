@NullMarked
package org.ratebook.office.collections.rules;

import org.jspecify.annotations.NullMarked;
