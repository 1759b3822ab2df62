"""Linear and integer programs, all solved by HiGHS."""
