package org.metlite.sample;

import android.view.View;

/** One tab. It shows a model, and passes on what the user does. */
interface Screen {
  View view();

  void refresh();
}
