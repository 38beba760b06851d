@NullMarked
package org.ratebook.office.projects.api;

import org.jspecify.annotations.NullMarked;
