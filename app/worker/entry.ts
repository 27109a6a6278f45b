// The build keeps this file apart from all that it imports, for WebKit's sake.
import './worker';
