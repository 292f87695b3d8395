// A bare WebKitGTK view that takes one command a line, and answers each with one line of JSON:
//   go URL | run BODY-OF-AN-ASYNC-FUNCTION | down|move|up X Y MONOTONIC-MS
#include <gio/gunixinputstream.h>
#include <webkit2/webkit2.h>

static WebKitWebView *view;
static GDataInputStream *input;
static GdkDevice *touchscreen;

static void obey(GObject *, GAsyncResult *, gpointer);
static void next(void) { g_data_input_stream_read_line_async(input, G_PRIORITY_DEFAULT, NULL, obey, NULL); }
static void answer(const char *json) { puts(json); fflush(stdout); next(); }

static void ran(GObject *source, GAsyncResult *result, gpointer data) {
  g_autoptr(JSCValue) value = webkit_web_view_call_async_javascript_function_finish(view, result, NULL);
  g_autofree char *json = value ? jsc_value_to_json(value, 0) : NULL;
  answer(json ? json : "null");
}

static void loading(WebKitWebView *source, WebKitLoadEvent stage) {
  if (stage == WEBKIT_LOAD_FINISHED) answer("null");
}

// The time is the script's, so a stalled machine does not change how GTK flings a list.
static void touch(const char *verb, double x, double y, guint32 time) {
  GdkWindow *window = gtk_widget_get_window(GTK_WIDGET(view));
  GdkEvent *event = gdk_event_new(*verb == 'd' ? GDK_TOUCH_BEGIN : *verb == 'm' ? GDK_TOUCH_UPDATE : GDK_TOUCH_END);
  event->touch.window = g_object_ref(window);
  event->touch.time = time;
  event->touch.x = event->touch.x_root = x;
  event->touch.y = event->touch.y_root = y;
  event->touch.state = *verb == 'd' ? 0 : GDK_BUTTON1_MASK;
  event->touch.sequence = GINT_TO_POINTER(2);
  event->touch.emulating_pointer = TRUE;
  gdk_event_set_device(event, gdk_seat_get_pointer(gdk_display_get_default_seat(gdk_display_get_default())));
  gdk_event_set_source_device(event, touchscreen);
  gtk_main_do_event(event);
  gdk_event_free(event);
  answer("null");
}

static void obey(GObject *source, GAsyncResult *result, gpointer data) {
  g_autofree char *line = g_data_input_stream_read_line_finish(input, result, NULL, NULL);
  if (!line) exit(0);
  char verb[8];
  double x, y;
  guint32 time;
  g_autofree char *text = g_strcompress(strchr(line, ' ') + 1);
  if (g_str_has_prefix(line, "go ")) webkit_web_view_load_uri(view, text);
  else if (g_str_has_prefix(line, "run ")) webkit_web_view_call_async_javascript_function(view, text, -1, NULL, NULL, NULL, NULL, ran, NULL);
  else if (sscanf(line, "%7s %lf %lf %u", verb, &x, &y, &time) == 4) touch(verb, x, y, time);
  else exit(2);
}

int main(int argc, char **argv) {
  gtk_init(&argc, &argv);
  // A long press is timed by the machine, which may stall in the middle of a tap.
  g_object_set(gtk_settings_get_default(), "gtk-long-press-time", 60000, NULL);
  GdkDisplay *display = gdk_display_get_default();
  GdkDevice *pointer = gdk_seat_get_pointer(gdk_display_get_default_seat(display));
  GdkDeviceManager *manager;
  g_object_get(pointer, "device-manager", &manager, NULL);
  touchscreen = g_object_new(G_OBJECT_TYPE(pointer), "name", "finger", "type", GDK_DEVICE_TYPE_SLAVE,
    "input-source", GDK_SOURCE_TOUCHSCREEN, "display", display, "device-manager", manager, NULL);

  GtkWidget *window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
  gtk_window_set_default_size(GTK_WINDOW(window), atoi(argv[1]), atoi(argv[2]));
  view = WEBKIT_WEB_VIEW(webkit_web_view_new_with_context(webkit_web_context_new_ephemeral()));
  g_signal_connect(view, "load-changed", G_CALLBACK(loading), NULL);
  gtk_container_add(GTK_CONTAINER(window), GTK_WIDGET(view));
  gtk_widget_show_all(window);
  gtk_widget_grab_focus(GTK_WIDGET(view));

  input = g_data_input_stream_new(g_unix_input_stream_new(0, FALSE));
  next();
  gtk_main();
}
