# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexene
model: sound
version: 1
software: sonotherm 0.1.0
origins: [reconstructed]
notes: []
warnings: []
equation:
  name: sound_rational
  formula: [1e6/(W/(m/s))^2 = A + B/(C + p/(100 MPa)) + D/(E + p/(100 MPa)), 'C = sum C[i] t^i, and likewise D and
      E', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 318.15, T_scale: 15.0}
coefficients:
  A: {unit: '1', values: -0.024996780450617147}
  B: {unit: '1', values: 0.4842336769982233}
  C:
    unit: '1'
    values: [0.5384416493526273, -0.07525061557384656, 0.004099763184983356]
  D:
    unit: '1'
    values: [0.8463258199025854, 0.05513908682954251]
  E:
    unit: '1'
    values: [5.438065768985257, 0.01751310544619935, -0.09874774455000851]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1050.48572294}
- {T_K: 333.15, p_MPa: 0.1, speed_of_sound_m_s: 921.629675076}
- {T_K: 318.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1309.00779633}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1582.18166811}
- {T_K: 333.15, p_MPa: 100.0, speed_of_sound_m_s: 1495.98627384}
statistics:
  speed_of_sound_m_s: {points: 63, mean_abs_pct: 0.005903, bias_pct: -0.0001989, rms_pct: 0.007149, max_abs_pct: 0.0195,
    form: 'rational, T^2'}
checks: {}
selection:
- {property: speed_of_sound_m_s, form: 'rational, T^2', coefficients: 10, prediction_error_pct: 0.009306, role: chosen}
- {property: speed_of_sound_m_s, form: 'rational, T^1', coefficients: 7, prediction_error_pct: 0.05298, role: rejected}
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0001987
  scatter_pct: 0.007146
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  sound: {form: rational, degree_T: null, degree_p: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-0.02891249259179183, 0.00425653516368504, 0.0017287445261428864, 3.179030510890097e-05, -0.00021894947243911983,
      0.3863483763290511, 0.006755492110535634, 1.642754776585305, -0.050632911325964626, -0.0015739816665147192]
    - [0.0, 0.005301969362200602, 0.0004122345294851667, -3.3089717154296486e-05, -1.1950095476324588e-06, 0.0066509372181919706,
      0.00173746640627764, 0.03233287654934282, 0.00887204999373504, -0.0016087038481723786]
    - [0.0, 0.0, 0.001060632735710152, -0.00010259489154875514, -1.579462613634307e-05, 0.0173385829309038, 0.003225037730380547,
      0.1897676020584785, 0.016183523518486204, -0.004281560318883034]
    - [0.0, 0.0, 0.0, 0.0001760514782480532, -3.614196956582283e-05, -0.00482463875867626, -0.0030979370811996636,
      -0.021540870904218738, -0.018090489644076592, 0.001857274412232482]
    - [0.0, 0.0, 0.0, 0.0, -9.373108029001448e-05, 0.0040698284791564595, -0.0006781871323208101, 0.015745985084515485,
      -0.008192803053084424, 0.002482807854758505]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.02672531448036907, -0.00014804881755758035, -0.13519373572354135, 0.010066544355018622,
      0.0009579230837389563]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0037977410375358424, 0.002460757876860447, 0.03270554902694274, -0.0015218405456697975]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.017634233187005088, 0.0015174726832733866, 0.0005869331358499186]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.003905569583793368, 5.540819705617751e-05]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0013301073032106095]
digest: sha256:0e0cfa29f9899eb89bf5261ea762d6a359c7b24d6ac8bb2502de7fc674ba1e1f
