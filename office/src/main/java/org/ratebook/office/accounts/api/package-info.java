@NullMarked
package org.ratebook.office.accounts.api;

import org.jspecify.annotations.NullMarked;
