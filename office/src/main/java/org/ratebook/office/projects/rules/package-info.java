@NullMarked
package org.ratebook.office.projects.rules;

import org.jspecify.annotations.NullMarked;
