@NullMarked
package org.ratebook.office.plans.files;

import org.jspecify.annotations.NullMarked;
