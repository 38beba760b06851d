/** Help with paying: payment plans, whether they are kept, and budget billing. */
@Internal
@NullMarked
package org.ratebook.engine.plans;

import org.jspecify.annotations.NullMarked;
import org.ratebook.engine.Internal;
