import { mount } from '../shared/mount';
import { PricingView } from './PricingView';

mount(<PricingView />);
