@NullMarked
package org.ratebook.office.studio.rules;

import org.jspecify.annotations.NullMarked;
