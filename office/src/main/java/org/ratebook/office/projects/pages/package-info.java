@NullMarked
package org.ratebook.office.projects.pages;

import org.jspecify.annotations.NullMarked;
