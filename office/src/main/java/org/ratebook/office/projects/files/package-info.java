@NullMarked
package org.ratebook.office.projects.files;

import org.jspecify.annotations.NullMarked;
