# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 318.15, T_scale: 15.0, T_c: 503.83, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [649.3419047999466, -14.559428571445824, -0.1553572289654521]
  C: {unit: '1', values: 0.09106623938456984}
  b:
    unit: MPa
    values: [-127.06595805860533, 130.4087962134154, -14.142723471943729]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129257, kappa_T_1_MPa: 0.00179595335012}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, alpha_p_1_K: 0.00156208715157, kappa_T_1_MPa: 0.00240229360619}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.45780253, alpha_p_1_K: 0.000992520007341, kappa_T_1_MPa: 0.00104019474698}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.788520922, alpha_p_1_K: 0.000826514633978, kappa_T_1_MPa: 0.000671204823145}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.156043093, alpha_p_1_K: 0.000777051951147, kappa_T_1_MPa: 0.000748837108967}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.002889, bias_pct: 3.938e-05, rms_pct: 0.003885,
    max_abs_pct: 0.01792}
checks: {}
selection: []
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
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 2.7e-11
  scatter_pct: 4.248e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: 9.856e-11
  scatter_pct: 8.108e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-hexene/surface@1, digest: 'sha256:0d43a7b22adc1df53816edb78558aec92b44a043710f5e417d2a581a5f0b7773'}
- {ref: 1-hexene/isobar@1, digest: 'sha256:3539a6b86c6479cf240ec8a42de8b00fde8befbd7581b9bd049e19db4f2f1164'}
substance:
  critical_temperature_K: {value: 503.83, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 3.884616973722928e-05, kappa_T_1_MPa: 0.0025449420401554203}
  absolute_lack_of_fit: {alpha_p_1_K: 4.837136729399819e-06}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [3.9406535278640996e-07, -1.5480822520567e-08, -5.630993510982969e-09, -0.00032854924375647993, -0.41704064032248017,
      0.44516528402366734, -0.03996949259961282]
    - [3.188518727098494e-08, -6.25912513302683e-08, -1.883285663923647e-09, -0.00012461593822746427, 4.811125874977677,
      -6.361489645366375, 2.0770727154924806]
    - [5.6733481144164055e-09, -6.229828501879253e-09, 4.2032484908876935e-09, 9.563914252466581e-05, 2.3742328814704505,
      -2.9548886106101344, 0.9429316841354081]
    - [-3.8862621578391826e-08, 4.75481004027976e-09, 4.4708100038078637e-10, 0.00010159475546842308, -0.7293392021840336,
      0.841955959699889, -0.20090294052902602]
    - [-6.960982979570773e-10, 9.277501759164841e-10, 2.4786636704884814e-09, -6.092815097658767e-08, 0.02809011700767868,
      -0.03391899466497682, 0.010368500719988807]
    density_kg_m3:
    - [0.31957814858436734, -0.009306403544195199, -2.129765681372842e-05, -1.3562033431432324e-05, -0.01876966445508486,
      0.016065004684197734, 0.002388046093170619]
    - [0.057271131637232, 0.01067719503911654, -0.0003140699829773293, -3.730011400144294e-05, -0.03134197799682808,
      0.027650729177187635, -0.00392541924261787]
    - [0.0011077325457660033, -0.0008045699411477309, -0.0004888697583847723, -5.86937526906284e-06, 0.03503925765195528,
      -0.0704561310103604, 0.028836972617842224]
    choice_of_form:
    - [3.921856906307098e-08, -6.208005864119159e-07, -8.828615887581244e-08, -2.4452507179438116e-07, 0.019559524661613023,
      -0.025605861407833126, 0.008307837737438298]
    cp_J_kgK:
    - [3.344702179269043e-08, 1.0049761424008948e-09, 1.3963726322982e-10, -6.649601353752727e-05, -0.30224434205718925,
      0.2875740545865666, -0.03266155248063836]
    - [3.4052366945863265e-09, 8.376633052259717e-10, 5.694420683342435e-10, 2.1007526781860673e-05, -0.14504367983462513,
      0.23938045011870587, -0.0882747754796586]
digest: sha256:da9b9af6d36632860a097420d75d22118ed9a955fd1fe8b1051e53e173739c03
