# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-pentadecane
model: sound
version: published
software: sonotherm 0.1.0
origins: [published]
notes: ['Eq. 1 with table 1. The authors give 0.1 % to 50 MPa, and 0.2 % above.']
warnings: []
equation:
  name: sound_polynomial
  formula: ['W = sum a[i][j] t^i q^j', t = (T/K - T_ref)/T_scale, q = (p/MPa - p_ref)/p_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 140.0]
  ceiling:
  - [303.15, 40.0]
  - [323.15, 140.0]
  - [433.15, 140.0]
constants: {T_ref: 0.0, T_scale: 1000.0, p_ref: 0.0, p_scale: 100.0}
coefficients:
  a:
    unit: m/s
    values:
    - [2707.3932, 351.68765, -137.22962, -1288.583, 1830.8846, -665.73942]
    - [-5514.5513, -905.76198, 2622.3738, 4790.8234, -8912.1682, 3441.2088]
    - [2952.0475, 5415.4933, -9628.1531, -814.77176, 9315.7702, -4121.6565]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1307.5244722}
- {T_K: 433.15, p_MPa: 0.1, speed_of_sound_m_s: 873.599874251}
- {T_K: 368.15, p_MPa: 70.05, speed_of_sound_m_s: 1457.69096648}
- {T_K: 303.15, p_MPa: 40.0, speed_of_sound_m_s: 1505.8301105}
- {T_K: 433.15, p_MPa: 140.0, speed_of_sound_m_s: 1589.08582934}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899', origin: published, property: speed_of_sound_m_s}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:89315e282e91bc206eba0727370eb2b11e40d84b4bd1e53abb88e648958e962f
