"""Links that have been handed out. They must open, and mark the same, for ever."""

EXERCISE_LINK = (
    "https://example.org/wavelane/#v1.eNrtVMtOwzAQ_JXK4ugipwjxuFEuXDhxrDi4yTZxm9iRvUkLKP_O2Cl9SEggziixG8_"
    "uzqztUT8E7djrIO4_8EU-N4Hi95ICx9_c2Z48k0dGJsVW91STLbnCejZIsXK-0cgcI9rS9MAihSkQuMpzld3eKJXN7oC5lo2z4cg"
    "dsETaqqtrhAsT1s7YyFgbuwHSeseU85hlnSUB2Va35H_TH6p7QiX7jqQIOVntjYuVBTXaFqmRizjVpqy41alykUk8ryhwnc9xIAv"
    "xgFbimAvArH1JHOE5oMc0Xodvj-MgKdOGjnpH6ifExnFGPaodqK1ukC1ekADQuoKOXGPstGTPtgOq5O2NnGIoAG8ApplS8jq9KlH"
    "DAKuVycFedG1NO1QfLiZDPECTTw4qbWMBYhwR5hnmDPPIte__56thHTaQ1CGY0kKS4USsn40tJlzRpOqWlxE2XMeNP7mGts5vJtl"
    "5e8OZp0a2hpKDIt6Y92jFpevSZY8--J3z3HIdjddH9cq14VszSuFdx8aW53qBCOZXw7_n_ui53tAWwa9_kyCGT7bnc2E"
)
ANSWER_LINK = (
    "https://example.org/wavelane/#v1.eNrtVMtu2zAQ_BVj0SNdUCqKpL41ueSSU281fKCltcRYIgWSkt0G-qJ-Rn-sQ8rxIzW"
    "QoOcCIk3NLmdWy6GfiffBKU-LZ1LG79jFFe_ZFdpzXOuSFvSpKGR2eyNlln8hQUGHBkF6sC3vrNvOMhoFbaxrVQC8UwM3yvD8wCi"
    "o0VUdOhXqJPQhTo02W7wtl1JkK4E5x5xhXomJgE2V8pdAY0aeMnKsVyPUjGpjCd_t718QGNh5bQ0tMoTOy1-zD_G3sAY5AWnIeaW"
    "QXy3-yCKu9sB2AYL-xD3p06ZvGoRL7Z-sNpExfimQztnARZiyjDUce9apbmr5W_Vh98DYGVzPgnzBRjlt486SW2XK88aeeh1bF5t"
    "H3vauQEOW9BWlxHFHgINyFYcI3wG6TyN19-92HCXFy9Ed9E7UD4hN44J6UjtSHw7uGxIAGlvyiWuKnW85sO2BSnF7I-YYEsAPAPN"
    "MSvE5PTJRw8mbjS7AXvZdw_vXxvDQDO9wYOI61P_20QTlt5BU3uvKxNuBK4X3R23KWah5Vvfrj9cvzUV544WnJraWk4Mi3uqf0Yp"
    "r26fDnnzwPufZ9VM03hDVa9v5q2YU5GwftKku9TwzzC_H_577R88NmncIvvybeBr_AP3Fsrw"
)
