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
  A: {unit: '1', values: -0.021387956587049745}
  B: {unit: '1', values: 0.818574788304999}
  C:
    unit: '1'
    values: [5.484161713775268, -0.6738403092341674, -0.04867560868636221]
  D:
    unit: '1'
    values: [0.487225885441442, -0.009651259611457174]
  E:
    unit: '1'
    values: [0.5401456484554474, -0.08065813628709217, 0.004490066978135248]
check_values:
- {T_K: 303.15, p_MPa: 0.1, speed_of_sound_m_s: 1050.63181454}
- {T_K: 333.15, p_MPa: 0.1, speed_of_sound_m_s: 921.520938953}
- {T_K: 318.15, p_MPa: 50.050000000000004, speed_of_sound_m_s: 1309.02320373}
- {T_K: 303.15, p_MPa: 100.0, speed_of_sound_m_s: 1582.19076696}
- {T_K: 333.15, p_MPa: 100.0, speed_of_sound_m_s: 1495.86949324}
statistics:
  speed_of_sound_m_s: {points: 63, mean_abs_pct: 0.00322, bias_pct: -0.0006334, rms_pct: 0.003951, max_abs_pct: 0.008018,
    form: 'rational, T^2'}
checks: {}
selection:
- {property: speed_of_sound_m_s, form: 'rational, T^2', coefficients: 10, prediction_error_pct: 0.005084, role: chosen}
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
  bias_pct: -0.0006333
  scatter_pct: 0.0039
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
    - [-0.005599703717030676, 0.06341311335413875, 0.2512239310795881, 0.0256024541317534, -0.006660002473143138,
      0.0010143928952278157, 0.0008940873042393039, 0.0001494849209421923, 0.0004734661931286857, -7.433641605780473e-05]
    - [0.0, 0.028294881361393846, 0.16727773360913117, -0.0015056710101945788, -0.00312920352730699, 0.0005682564014725243,
      0.0004652365250907025, 0.0002548785445721106, 0.00017166512925989832, -2.669604667468305e-05]
    - [0.0, 0.0, -0.06543498156917604, 0.006821450848299118, 0.000832623242542484, 0.0023088003991525077, -8.585268827044943e-05,
      -0.00044483117690601666, 2.7224330209607574e-05, 7.408231732186456e-06]
    - [0.0, 0.0, 0.0, 0.01303723833073924, -0.001484861511308299, -0.002496493774076362, 0.00040652848436468375,
      -0.0002013820085685861, 0.00027523152447514677, -2.3850689372670412e-05]
    - [0.0, 0.0, 0.0, 0.0, 0.0015319147790624024, -0.0010302496259547193, 1.1485771526421353e-05, -5.180556094964953e-05,
      -8.487393843965846e-06, -3.971715294244757e-05]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0035265428916378067, -6.207676555573946e-06, 0.00026559272523272347, 6.57844291931728e-05,
      -2.273866443749283e-05]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0002507056273111652, 8.338536299716488e-06, -6.224377535923873e-05, 3.0115944335966963e-06]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.00010012889987311309, -2.0585454306090838e-05, -1.215838834241664e-06]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -4.335154160303527e-05, 7.312205826107725e-06]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.5695314886061958e-05]
digest: sha256:3aa7bf059fd485345902ccb64977b7f75b7e9465606b19487cf7966af7196a69
